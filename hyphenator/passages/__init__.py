"""Telling a book's languages apart by their spelling, passage by passage."""
