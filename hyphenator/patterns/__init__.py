"""Private: making, matching and reading Liang patterns. Start at `compiling.py`.

These words mean one thing throughout:

- A *character* is one code point. A *sign* is a character that never begins a piece, such as a
  tone letter or the Cyrillic soft sign.
- A *gap* lies between two characters, and a *break* is a gap where a hyphen may go.
- A *nucleus* is a vowel or a syllabic consonant. In `extra`, e and a are nuclei, `xtr` is the
  *cluster* between them, and `ex-tra` is one *cut* of it, into the *coda* x and the *onset* tr.
- A *stretch* is all the gaps between two neighbouring nuclei: four in `extra`. The methods call
  the same place a *site*, and count its gaps by whole letters.
- The *minimums* are the fewest letters before and after a break.
- A *score* says how sure a method is of a gap. Above 0 it breaks.
- A *batch* is many words in one array, and a *mask* has a truth value for each of its gaps.
"""
