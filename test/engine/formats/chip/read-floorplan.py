# Run by KLayout with -rd folder=...: prints the boxes of a.def's own shapes by layer, in microns.
import glob
import json
import pya

options = pya.LoadLayoutOptions()
config = options.lefdef_config
config.dbu = 0.00025
config.lef_files = sorted(glob.glob(folder + "/*.lef"))
config.read_lef_with_def = False
layout = pya.Layout()
layout.read(folder + "/a.def", options)

layers = {}
for layer in layout.layer_indexes():
    boxes = [shape.dbbox() for shape in layout.cell(design).shapes(layer).each() if not shape.is_text()]
    edges = sorted([round(edge, 6) for edge in (box.left, box.bottom, box.right, box.top)] for box in boxes)
    if edges:
        layers[layout.get_info(layer).name] = edges
print(json.dumps(layers))
