"""Solves one problem with scipy, and prints the answer, the seconds and the processor seconds of the solve alone.

The input is lists of doubles, each after its length. Here each list is one row of a matrix, in which inf is no route.
"""
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import csgraph_from_dense, shortest_path

numbers = np.frombuffer(sys.stdin.buffer.read())
matrix = np.ascontiguousarray(numbers.reshape(-1, int(numbers[0]) + 1)[:, 1:])
graph = csgraph_from_dense(matrix, null_value=np.inf) if sys.argv[1] == "distances" else None

start, processor_start = time.perf_counter(), time.thread_time()
if graph is None:
    answer = matrix[linear_sum_assignment(matrix)].sum()
else:
    answer = shortest_path(graph).max()
print(answer, time.perf_counter() - start, time.thread_time() - processor_start)
