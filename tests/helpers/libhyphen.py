"""The real libhyphen, through ctypes."""

import ctypes
import ctypes.util
import os

LIBRARY = ctypes.util.find_library("hyphen")


class Libhyphen:
    def __init__(self, path):
        self._library = ctypes.CDLL(LIBRARY)
        self._library.hnj_hyphen_load.restype = ctypes.c_void_p
        self._dictionary = ctypes.c_void_p(self._library.hnj_hyphen_load(os.fsencode(path)))
        with open(path, "rb") as file:
            self.charset = file.readline().decode().strip()

    def _hyphenated(self, word):
        data = word.encode(self.charset)
        marks = ctypes.create_string_buffer(len(data) + 5)
        changes = ctypes.POINTER(ctypes.c_char_p)()
        places, cuts = ctypes.POINTER(ctypes.c_int)(), ctypes.POINTER(ctypes.c_int)()
        outputs = map(ctypes.byref, (changes, places, cuts))
        self._library.hnj_hyphen_hyphenate2(
            self._dictionary, data, len(data), marks, None, *outputs
        )
        for place, mark in enumerate(marks.raw[: len(word) - 1]):
            if mark & 1 and changes and changes[place]:
                start = place + 1 - places[place]
                change = changes[place].decode(self.charset)
                yield place + 1, word[:start] + change + word[start + cuts[place] :]
            elif mark & 1:
                yield place + 1, None

    def respelled(self, word):
        """The word as each break that changes its spelling prints it."""
        return [printed for _, printed in self._hyphenated(word) if printed]

    def breaks(self, word):
        """Without the breaks that change the spelling."""
        return tuple(gap for gap, printed in self._hyphenated(word) if not printed)

    def hyphenate(self, word):
        breaks = self.breaks(word)
        return "".join("-" * (place in breaks) + sign for place, sign in enumerate(word))

    def bare_calls(self, words):
        """For the benchmark: the least that a caller must do for each word."""
        call, marks = self._library.hnj_hyphen_hyphenate2, ctypes.create_string_buffer(999)
        result = ctypes.create_string_buffer(999)
        outputs = [ctypes.byref(ctypes.c_void_p()) for _ in range(3)]

        def run():
            for word in words:
                data = word.encode()
                call(self._dictionary, data, len(data), marks, result, *outputs)
                result.value.decode()

        return run
