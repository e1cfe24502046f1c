"""A value inside one of the author's HTML tags."""

from html.parser import HTMLParser

import pytest

import redraft


@pytest.mark.parametrize("quote", ['"', "'", ""])
@pytest.mark.parametrize("value", ["O'Neil", "a' b='c", 'a" b="c', "a b=c", "a><b>&amp;"])
def test_a_value_stays_in_its_attribute(quote, value):
    text = f'<a id="it\'s {{x}}" title={quote}{{x}}{quote}>Hi {{x}}</a>'
    message = redraft.load("english").message(text, redraft.Style(markup="html"))
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, attributes))
    parser.handle_data = found.append
    parser.feed(message.format(x=value))
    assert found == [("a", [("id", f"it's {value}"), ("title", value)]), f"Hi {value}"]
