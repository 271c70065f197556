"""Writes a restart file as NEMS does. Each number tells its array, its places and its year.

Usage: restart.py OUT ORDER NAME...   ORDER is C or F, and the names are those of the national series.
"""
import sys
import zipfile

import numpy as np

out, order, *national = sys.argv[1:]
regional = "cpi ypdr yp husmfg husps1 husps2a khumfg khups1 khups2a np np16a".split()
shapes = {f"MACOUT/mc_{name}": () for name in national}
shapes.update({f"MACOUT/mc_{name}": (11,) for name in regional})
shapes.update({f"MACOUT/mc_{name}": (11, n) for name, n in dict(revind=62, empna=62, revser=11, commflsp=14).items()})
shapes.update({"MACOUT/mc_vehicles": (26,), "MCDETAIL/mc_detail": (102,)})


def numbered(key, shape):
    *places, year = np.indices((*shape, 61)) + 1
    code = sum(map(ord, key.split("/mc_")[1]))
    return code + sum(place * 1000 * 12**d for d, place in enumerate(places)) + year / 64


arrays = {key: numbered(key, shape) for key, shape in shapes.items()}
arrays["MACOUT/mc_jpgdp"] = 1.021 ** (np.arange(1987, 2051) - 2012) / 0.5704075
arrays = {key: np.asarray(one, dtype=np.float32, order=order) for key, one in arrays.items()}
arrays["NCNTRL/mmac"] = np.array(2, dtype=np.int32)
arrays["_variablelisting"] = np.array([{"pickled": True}], dtype=object)

if order == "C":
    # The other variants: upper-case keys, no compression, and the zip64 records of a very large file.
    zipfile.ZIP64_LIMIT = 100
    np.savez(out, **{key.upper(): one for key, one in arrays.items()})
else:
    np.savez_compressed(out, **arrays)
