"""The approaches of Black's syllable parser (2016), driven by a linguist's rules file."""
