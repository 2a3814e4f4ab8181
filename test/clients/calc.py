"""Drives LibreOffice Calc: reads one JSON command a line, and prints one JSON answer a line."""
import json
import sys
import time

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale
from com.sun.star.util import NumberFormat

ENGLISH = Locale("en", "US", "")


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    for _ in range(600):
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start.")


services = connect(sys.argv[1]).ServiceManager
desktop = services.createInstance("com.sun.star.frame.Desktop")
dispatcher = services.createInstance("com.sun.star.frame.DispatchHelper")
book = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
formats = book.NumberFormats


def new_sheet():
    book.Sheets.insertNewByName(f"Test{book.Sheets.Count}", 0)
    sheet = book.Sheets.getByIndex(0)
    book.CurrentController.setActiveSheet(sheet)
    return sheet


def run_on(cells, command):
    book.CurrentController.select(cells)
    dispatcher.executeDispatch(book.CurrentController.Frame, command, "", 0, ())


def fill(cell, content):
    """`content` is a text, a number, None, [number, format code], {formula} or {text, note}."""
    if isinstance(content, str):
        cell.String = content
    elif isinstance(content, dict) and "formula" in content:
        cell.Formula = content["formula"]
    elif isinstance(content, dict):
        cell.String = content["text"]
        cell.Spreadsheet.Annotations.insertNew(cell.CellAddress, content["note"])
    elif isinstance(content, list):
        cell.Value, code = content
        key = formats.queryKey(code, ENGLISH, False)
        cell.NumberFormat = key if key >= 0 else formats.addNew(code, ENGLISH)
    elif content is not None:
        cell.Value = content


def describe(cell):
    kind = cell.Type.value
    if kind != "VALUE":
        return {"EMPTY": None, "TEXT": cell.String, "FORMULA": {"formula": cell.Formula}}[kind]
    category = formats.getByKey(cell.NumberFormat).Type
    if category & NumberFormat.LOGICAL:
        return bool(cell.Value)
    return {"date": cell.String} if category & NumberFormat.DATE else cell.Value


def copy(rows):
    sheet = new_sheet()
    for top, row in enumerate(rows):
        for left, content in enumerate(row):
            fill(sheet.getCellByPosition(left, top), content)
    run_on(sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1), ".uno:Copy")


def paste():
    sheet = new_sheet()
    run_on(sheet.getCellByPosition(0, 0), ".uno:Paste")
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    end = cursor.RangeAddress
    return [
        [describe(sheet.getCellByPosition(left, top)) for left in range(end.EndColumn + 1)]
        for top in range(end.EndRow + 1)
    ]


print("null", flush=True)
for line in sys.stdin:
    name, *arguments = json.loads(line)
    print(json.dumps({"copy": copy, "paste": paste}[name](*arguments)), flush=True)
