"""Reads a student's answers, finds the fact that each is for, and notes how finely it was rounded."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from shaftwise.engine.design import Design
from shaftwise.engine.documents import Document, KeyPath, parse_document
from shaftwise.engine.errors import Fault, Location, Problem, ShaftwiseError
from shaftwise.engine.facts import Element, Fact, Value, lineage_of
from shaftwise.engine.files import MAX_FILE_BYTES, decode, read_bytes
from shaftwise.engine.functions import equal
from shaftwise.engine.quantities import parse_quantity
from shaftwise.engine.text import Text
from shaftwise.engine.vocabulary import Attribute
from shaftwise.knowledge.case import HEADER_LABELS
from shaftwise.spreadsheets import parse_table
from shaftwise.spreadsheets.cells import BLANKS, Cell, Rows, name_and_unit

# What rounding in steps that are not shown may add up to, and the most that coarse digits can excuse.
DRIFT, COARSEST = 0.005, 0.05
_NUMBER = re.compile(r"[-+−]?(\d*)(?:[.,](\d*))?(?:[eE]([-+]?\d{1,3}))?")
_VALUE_HEADS = ("value", "answer", "result", "значение", "ответ", "результат")
_UNIT_HEADS = ("unit", "ед", "размерность")
_ABOUT_THE_WORK = {
    word.casefold()
    for key in ("student", "group", "variant", "title")
    for word in (key, HEADER_LABELS[key]("ru").split()[0])
} | {"фио"}


@dataclass(frozen=True)
class Answer:
    """`step` is the worth of the last digit typed. `absurd` says why no design could have this value."""

    element: Element
    attribute: Attribute
    value: Value
    typed: str = ""
    location: Location | None = None
    step: float = 0.0
    absurd: Text = Text()

    @property
    def name(self) -> str:
        return self.element.qualify(self.attribute.name)

    def agrees(self, value: Value, drift: float = DRIFT) -> bool:
        if equal(self.value, value) or not (isinstance(value, float) and isinstance(self.value, float)):
            return equal(self.value, value)
        # A small whole number is a size or a count, which nobody has rounded on the way.
        if abs(value) < 1000 and equal(value, float(round(value))):
            return False
        return self._is_rounding_of(value) or abs(self.value - value) <= drift * abs(value)

    def _is_rounding_of(self, value: float) -> bool:
        assert isinstance(self.value, float)
        return abs(self.value - value) <= min(self.step / 2, COARSEST * abs(value)) * (1 + 1e-9)


class _Entry(NamedTuple):
    name: str
    typed: str
    location: Location
    unit: str = ""


def read_answers(source: str | Path | bytes | Mapping[str, object], name: str, design: Design) -> list[Answer]:
    """Raises one error that lists every answer that cannot be read."""
    if isinstance(source, str | Path):
        source, name = read_bytes(Path(source), str(source)), str(source)
    names = _Names(design)
    answers: dict[str, Answer] = {}
    problems = []
    for entry in _entries(source, name, names):
        if entry.typed in BLANKS or entry.name.casefold() in _ABOUT_THE_WORK:
            continue
        try:
            answer = _answer(entry, names)
            if (first := answers.setdefault(answer.name, answer)) is not answer:
                raise Fault(
                    "{name} is already answered at {place}. Keep one.",
                    "Ответ для {name} уже дан: {place}. Оставьте один.",
                    name=answer.name,
                    place=first.location,
                )
        except Fault as fault:
            problems.append(Problem(fault.message, entry.location, entry.name))
        except ShaftwiseError as error:
            problems += [Problem(problem.message, entry.location, entry.name) for problem in error.problems]
    if problems or not answers:
        raise ShaftwiseError(problems) if problems else _no_answers(name)
    return list(answers.values())


def _no_answers(file: str) -> ShaftwiseError:
    message = Text(
        "There are no answers here. Write a fact's name and its value on each line, as in journal.d: 50 (YAML) or "
        "journal.d;50 (a table).",
        "Здесь нет ответов. Запишите в каждой строке имя величины и значение, например journal.d: 50 (YAML) или "
        "journal.d;50 (таблица).",
    )
    return ShaftwiseError.of(message, Location(file))


class _Names:
    def __init__(self, design: Design) -> None:
        self._design = design
        # The student's design may have a fact that ours lacks.
        self._declared = {
            element.qualify(name): (element, attribute)
            for element in design.elements.values()
            for name, attribute in element.kind.attributes.items()
        }

    def find(self, typed: str) -> tuple[Element, Attribute, str]:
        """The fact, and the unit if one follows the name."""
        try:
            return (*self._fact(typed), "")
        except ShaftwiseError:
            if not (parts := name_and_unit(typed)):
                raise
            return (*self._fact(parts[0]), parts[1])

    def _fact(self, name: str) -> tuple[Element, Attribute]:
        try:
            found = self._design.find(name)
        except ShaftwiseError:
            matches = [fact for full, fact in self._design.facts.items() if full.endswith(f".{name}")]
            # A fact that only repeats another match, as a step repeats its shaft's end.d, is no rival to it.
            sources = [f for f in matches if not any(u in matches and u.value == f.value for u in lineage_of(f.uses))]
            declared = [(fact.element, fact.attribute) for fact in sources] or [
                place for full, place in self._declared.items() if f".{full}".endswith(f".{name}")
            ]
            if len(declared) != 1:
                raise
            return declared[0]
        if not isinstance(found, Fact):
            raise ShaftwiseError.of(Text("This is a check. Name a fact.", "Это проверка. Укажите величину."))
        return found.element, found.attribute

    def count(self, cells: list[Cell]) -> int:
        return sum(self._knows(cell.shown) for cell in cells if cell and not cell.is_number)

    def _knows(self, typed: str) -> bool:
        try:
            return not self.find(typed)[1].automatic  # “name” heads a column
        except ShaftwiseError:
            return False


def _answer(entry: _Entry, names: _Names) -> Answer:
    element, attribute, unit = names.find(entry.name)
    if attribute.type != "number":
        return Answer(element, attribute, attribute.read(entry.typed), entry.typed, entry.location)
    compact = re.sub(r"(?<=\d)\s(?=\d)", "", entry.typed)
    digits = _NUMBER.match(compact)
    assert digits
    unit = unit or entry.unit
    typed = f"{entry.typed} {unit}" if unit not in BLANKS and digits[0] == compact else entry.typed
    value, absurd = parse_quantity(typed, attribute.unit), Text()
    try:
        attribute.read(value)
    except Fault as fault:
        absurd = fault.message
    return Answer(element, attribute, value, typed, entry.location, _last_digit(digits, value), absurd)


def _last_digit(digits: re.Match[str], value: float) -> float:
    """In the fact's unit. Two or more closing zeros of a whole number count as rounding, as in 17000."""
    whole, fraction = digits[1], digits[2] or ""
    figures = (whole + fraction).lstrip("0")
    if not figures or len(figures) > 17:
        return 0.0
    zeros = 0 if fraction else len(whole) - len(whole.rstrip("0"))
    return abs(value) / int(figures) * math.pow(10, min(zeros, len(figures) - 2) if zeros > 1 else 0)


def _entries(source: bytes | Mapping[str, object], file: str, names: _Names) -> Iterator[_Entry]:
    if isinstance(source, Mapping):
        return _keys(Document(file, source), source, ())
    suffix = Path(file).suffix.lower()
    is_yaml = suffix in (".yaml", ".yml", ".json") or (
        suffix in ("", ".txt") and not source.startswith(b"PK") and re.search(r":\s", decode(source))
    )
    if is_yaml and len(source) <= MAX_FILE_BYTES:
        document = parse_document(decode(source), file)
        if not isinstance(document.data, dict):
            raise _no_answers(file)
        return _keys(document, document.data, ())
    rows = parse_table(source, file).rows
    columns = [list(column) for column in zip(*rows, strict=True)]
    counts = [names.count(column) for column in columns[:3]]
    if len(columns) == 1 or names.count(rows[0]) > max(counts) or (len(rows) == 2 and _is_header(rows, names)):
        return _under_header(rows)
    return _in_rows(rows, counts.index(max(counts)), names)


def _keys(document: Document, data: Mapping[str, object], path: KeyPath) -> Iterator[_Entry]:
    lines = document.text.splitlines()
    for key, value in data.items():
        here = (*path, key)
        if isinstance(value, Mapping):
            yield from _keys(document, value, here)
        elif value is not None:
            place, typed = document.at(*here), str(value).strip()
            if isinstance(value, float) and 0 < place.line <= len(lines):
                # YAML drops the closing zero of 2.50, which says how finely it was rounded.
                written = re.search(
                    rf"{re.escape(key)}['\"]?\s*:\s*([-+]?\d*\.\d+(?:[eE][-+]?\d+)?)", lines[place.line - 1]
                )
                typed = written[1] if written and float(written[1]) == value else typed
            yield _Entry(".".join(map(str, here)), typed, place)


def _is_header(rows: Rows, names: _Names) -> bool:
    """Two rows with one known name: it heads a column if what stands beside it is no number and what is under it is."""
    return any(names.count([top]) and under.is_number for top, under in zip(*rows, strict=True)) and not any(
        cell.is_number for cell in rows[0]
    )


def _under_header(rows: Rows) -> Iterator[_Entry]:
    header, *body = rows
    has_units = len(body) > 1 and not any(cell.shown[:1].isdigit() for cell in body[0])
    units = body.pop(0) if has_units else None
    if len(body) > 1:
        message = Text(
            "Under a header of names there is one row of answers. Put each student's in a file of its own.",
            "Под заголовком с именами должна быть одна строка ответов. Ответы каждого студента — в отдельном файле.",
        )
        raise ShaftwiseError.of(message, body[1][0].location)
    for row in body:
        for index, cell in enumerate(row):
            yield _Entry(header[index].text, cell.text, cell.location, units[index].text if units else "")


def _in_rows(rows: Rows, name_at: int, names: _Names) -> Iterator[_Entry]:
    def headed(words: tuple[str, ...]) -> int | None:
        return next((i for i, cell in enumerate(rows[0]) if cell.shown.casefold().startswith(words)), None)

    width = len(rows[0])
    value_at, unit_at = name_at + 1, name_at + 2 if name_at + 2 < width else None
    has_digits = any(re.search(r"\d", cell.shown) for cell in rows[0])
    if not has_digits and not names.count([rows[0][name_at]]):
        unit_at = headed(_UNIT_HEADS)
        value_at = headed(_VALUE_HEADS) or value_at + (unit_at == value_at)
        rows = rows[1:]
    for row in rows if value_at < width else []:
        if not row[value_at].merged:
            unit = row[unit_at].text if unit_at is not None else ""
            yield _Entry(row[name_at].text, row[value_at].text, row[name_at].location, unit)
