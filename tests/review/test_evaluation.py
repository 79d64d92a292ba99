import pytest

from hyphenator.review.measures import measure, split_point_measure


def test_muellers_example():
    result = measure({"trAnsf3rIN": (5, 7), "wEt": ()}, [(4, 7), ()])
    assert (result["word_accuracy"], result["syllable_accuracy"], result["boundary_accuracy"]) == (
        50,
        50,
        75,
    )
    assert (result["precision"], result["recall"], result["f1"]) == (50, 50, 50)
    assert [(each["kind"], each["context"]) for each in result["errors"]] == [
        ("wrong", "n-sf"),
        ("missed", "s-f3"),
    ]


def test_bonas_examples():
    assert split_point_measure({1, 3, 5}, {2, 3, 6}) == pytest.approx(1 / 3)
    assert split_point_measure({1, 3, 5}, {2, 3, 5}) == pytest.approx(2 / 3)
    assert split_point_measure(set(), set()) == 1


def test_reference_breaks_outside_the_minimums_do_not_count(english, write):
    result = english.evaluate(write("reference.txt", "hy-phen-ation\na-bout\nta-ble\nproj-ect\n"))
    assert (result["words"], result["precision"], result["recall"]) == (4, 100, 75)
