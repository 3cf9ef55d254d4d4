"""Solves a transport sheet with LibreOffice's Solver: with_libreoffice.py FILE VARIABLES OBJECTIVE LEFT RELATION RIGHT...

Prints the objective and the seconds from opening the file to the answer. Starting LibreOffice is not timed.
"""
import os
import pathlib
import shutil
import signal
import subprocess
import sys
import tempfile
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet import SolverConstraint
from com.sun.star.sheet.SolverConstraintOperator import EQUAL, GREATER_EQUAL, LESS_EQUAL
from com.sun.star.table import CellAddress

OPERATORS = {"<=": LESS_EQUAL, "=": EQUAL, ">=": GREATER_EQUAL}


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(240):
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.5)
    raise TimeoutError("LibreOffice did not start")


def solve(context, path, variables, objective, constraints):
    def create(service):
        return context.ServiceManager.createInstanceWithContext(service, context)

    def cells(address):
        area = document.Sheets.getByIndex(0).getCellRangeByName(address).RangeAddress
        columns = range(area.StartColumn, area.EndColumn + 1)
        return [CellAddress(0, column, row) for row in range(area.StartRow, area.EndRow + 1) for column in columns]

    desktop = create("com.sun.star.frame.Desktop")
    start = time.perf_counter()
    document = desktop.loadComponentFromURL(pathlib.Path(path).as_uri(), "_blank", 0, (PropertyValue("Hidden", 0, True, 0),))
    solver = create("com.sun.star.comp.Calc.CoinMPSolver") or create("com.sun.star.comp.Calc.LpsolveSolver")
    solver.Document, solver.Objective, solver.Variables = document, cells(objective)[0], cells(variables)
    solver.Constraints = [
        SolverConstraint(cell, OPERATORS[relation], limit)
        for left, relation, right in constraints
        for cell, limit in zip(cells(left), cells(right))
    ]
    solver.Maximize, solver.NonNegative = False, True
    solver.solve()
    if not solver.Success:
        raise RuntimeError(f"LibreOffice found no plan: {solver.StatusDescription}")
    return solver.ResultValue, time.perf_counter() - start


def main(path, variables, objective, *rest):
    pipe = f"sheetplex{os.getpid()}"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        options = [f"-env:UserInstallation={pathlib.Path(profile).as_uri()}", "--headless", f"--accept=pipe,name={pipe};urp;"]
        office = subprocess.Popen(["soffice", *options], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True)
        try:
            # A copy, because LibreOffice leaves a lock beside the file that it opens.
            print(*solve(connect(pipe), shutil.copy(path, profile), variables, objective, zip(rest[::3], rest[1::3], rest[2::3])))
        finally:
            os.killpg(office.pid, signal.SIGKILL)
            office.wait()


main(*sys.argv[1:])
