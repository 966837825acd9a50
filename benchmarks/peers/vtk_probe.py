"""VTK's side of the fields benchmark.

write FILE CELLS_A_SIDE   writes a unit cube of hexahedra as VTK does by default: appended, base64, zlib
probe FILE FROM:TO COUNT  reads it, samples a line, and prints the number of samples inside the mesh

Each loads only the modules that it needs, as importing all of VTK takes longer than that.
"""
import sys


def write(path, side):
    import numpy as np
    from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
    from vtkmodules.vtkCommonCore import vtkPoints
    from vtkmodules.vtkCommonDataModel import VTK_HEXAHEDRON, vtkCellArray, vtkUnstructuredGrid
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

    n = int(side) + 1
    z, y, x = (axis.ravel() for axis in np.meshgrid(*[np.linspace(0, 1, n)] * 3, indexing="ij"))
    bend = 0.05 * np.sin(np.pi * x) * np.sin(np.pi * y) * np.sin(np.pi * z)
    xyz = np.column_stack([x, y, z]) + bend[:, None]
    first = np.arange(n**3).reshape(n, n, n)[:-1, :-1, :-1].ravel()
    face = np.array([0, 1, n + 1, n])
    corners = (first[:, None] + np.concatenate([face, face + n * n])).ravel()

    points, cells, grid = vtkPoints(), vtkCellArray(), vtkUnstructuredGrid()
    points.SetData(numpy_to_vtk(xyz, deep=True))
    offsets = np.arange(0, corners.size + 1, 8)
    cells.SetData(numpy_to_vtkIdTypeArray(offsets, deep=True), numpy_to_vtkIdTypeArray(corners, deep=True))
    grid.SetPoints(points)
    grid.SetCells(VTK_HEXAHEDRON, cells)
    for name, values in ("p", xyz @ [2, -3, 5]), ("U", np.sin(3 * xyz)):
        array = numpy_to_vtk(values, deep=True)
        array.SetName(name)
        grid.GetPointData().AddArray(array)
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetFileName(path)
    writer.SetInputData(grid)
    if not writer.Write():
        sys.exit("could not write " + path)


def probe(path, ends, count):
    from vtkmodules.vtkFiltersCore import vtkProbeFilter
    from vtkmodules.vtkFiltersSources import vtkLineSource
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

    reader, line, sampler = vtkXMLUnstructuredGridReader(), vtkLineSource(), vtkProbeFilter()
    reader.SetFileName(path)
    start, end = ([float(number) for number in point.split(",")] for point in ends.split(":"))
    line.SetPoint1(start)
    line.SetPoint2(end)
    line.SetResolution(int(count) - 1)
    sampler.SetInputConnection(line.GetOutputPort())
    sampler.SetSourceConnection(reader.GetOutputPort())
    sampler.Update()
    print(sampler.GetValidPoints().GetNumberOfTuples())


{"write": write, "probe": probe}[sys.argv[1]](*sys.argv[2:])
