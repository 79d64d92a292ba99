import pytest

from hyphenator.model.learned import LearnedModel


@pytest.fixture(scope="module")
def model(spanish_file):
    """As the app has it, without the public interface around it."""
    return LearnedModel(spanish_file.read_bytes(), "es.hyph")
