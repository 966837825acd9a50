"""Compares a result with a reference as a short script would, and prints the worst relative error.

Usage: compare_tables.py RESULT.csv REFERENCE.csv
"""

import sys

import numpy as np

result = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
reference = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1)
values = np.interp(reference[:, 0], result[:, 0], result[:, 1])
worst = np.max(np.abs(values / reference[:, 1] - 1))
print(worst)
sys.exit(0 if worst <= 0.01 else 1)
