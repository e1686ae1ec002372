"""Reads an export with a library that is not ours, and prints what it finds as JSON."""
import json
import sys


def dxf(path):
    import ezdxf

    document = ezdxf.readfile(path)
    audit = document.audit()
    space = document.modelspace()
    areas = []
    for room in space.query('LWPOLYLINE[layer=="ROOMS"]'):
        points = room.get_points("xy")
        areas.append(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(points, points[1:] + points[:1])) / 2)
    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "areas": areas,
        "texts": [ezdxf.decode_dxf_unicode(text.plain_text()) for text in space.query("TEXT MTEXT")],
    }


def graphml(path):
    import networkx

    graph = networkx.read_graphml(path)
    return {"vertices": graph.number_of_nodes(), "edges": graph.number_of_edges()}


print(json.dumps((dxf if sys.argv[1].endswith(".dxf") else graphml)(sys.argv[1])))
