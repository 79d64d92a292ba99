import threading

import pytest

from hyphenator.support.parallel import map_ahead


def test_results_keep_their_order_when_a_later_one_is_ready_first():
    second_is_done = threading.Event()

    def work(number):
        if number == 0:
            assert second_is_done.wait(60)
        second_is_done.set()
        return number * 10

    assert list(map_ahead(work, range(5), threads=2)) == [0, 10, 20, 30, 40]


def test_it_works_no_further_ahead_than_it_has_threads():
    begun = []
    results = map_ahead(begun.append, range(100), threads=2)
    next(results)
    results.close()
    assert sorted(begun) == [0, 1, 2]


def test_an_error_reaches_the_caller_and_leaves_no_thread():
    before = set(threading.enumerate())
    with pytest.raises(ZeroDivisionError):
        list(map_ahead(lambda number: 1 / number, [2, 1, 0, 3]))
    assert set(threading.enumerate()) <= before
