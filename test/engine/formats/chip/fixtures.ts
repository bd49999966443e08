import { exportLayout } from '../../../../engine/formats/export-layout.ts';
import { importFiles } from '../../../../engine/formats/import-files.ts';
import { decodeNetlist } from '../../../../engine/model/chip/netlist.ts';

export const TECH = `VERSION 5.8 ;
PROPERTYDEFINITIONS
  MACRO kind STRING ;
  LAYER LEF58_TYPE STRING ;
END PROPERTYDEFINITIONS
UNITS DATABASE MICRONS 2000 ; END UNITS
MANUFACTURINGGRID 0.005 ;
LAYER m3 TYPE ROUTING ; DIRECTION HORIZONTAL ; PITCH 0.2 ; WIDTH 0.1 ;
  PROPERTY LEF58_TYPE "TYPE OVERLAP ; END m3 # not a comment" ;
END m3
LAYER footprint TYPE OVERLAP ; END footprint
SITE unit CLASS core ; SIZE 0.5 BY 2 ; END unit
END LIBRARY
`;

/** The ram is drawn around its own origin, so its pin q is at (29.5, 4) from the corner. The ell lacks its top right. */
export const CELLS = `VERSION 5.8 ;
MACRO ram
  CLASS BLOCK ; ORIGIN 15 10 ; SIZE 30 BY 20 ; SYMMETRY X Y R90 ;
  PIN q DIRECTION OUTPUT ; PORT LAYER m3 ; RECT 14 -6.5 15 -5.5 ; END END q
  PIN d[0] PORT LAYER m3 ; RECT MASK 1 -15 7 -14 8 ; END END d[0]
  PIN vdd USE POWER ; PORT LAYER m3 ; RECT -15 9 15 10 ; END END vdd
END ram
MACRO ell
  CLASS BLOCK ; SIZE 40 BY 40 ; SYMMETRY X Y ;
  PIN a PORT LAYER m3 ; POLYGON 0 1 2 1 2 3 0 3 ; END END a
  OBS LAYER m3 ; RECT 5 5 10 10 ; LAYER footprint ; RECT 0 0 40 20 ; POLYGON 0 10 20 10 20 40 0 40 ; END
END ell
MACRO inv # a standard cell
  CLASS CORE ; SIZE 1 BY 2 ; SITE unit ;
  PIN a PORT LAYER m3 ; RECT 0 0 0.1 0.1 ; END END a
END inv
END LIBRARY
`;

export const DESIGN = String.raw`VERSION 5.8 ;
HISTORY made with a 5" ruler ;
DESIGN demo ;
UNITS DISTANCE MICRONS 2000 ;
PROPERTYDEFINITIONS DESIGN owner STRING "END DESIGN" ; END PROPERTYDEFINITIONS
DIEAREA ( -20000 10000 ) ( 280000 250000 ) ;
TRACKS X 0 DO 10 STEP 400 LAYER m3 ;
COMPONENTS 6 ;
  - inst\[0\] ram + SOURCE NETLIST + HALO SOFT 2000 4000 6000 8000 ;
  - core/bank ram + UNPLACED ( 0 0 ) N + WEIGHT 2 ; # a remark
  - shifter ell
      + PLACED ( 0 20000 ) FS ;
  - anchor ram + FIXED ( 240000 230000 ) S ;
  - g1 inv + PLACED ( 0 10000 ) N ;
  - g2 inv;
END COMPONENTS
PINS 2 ;
  - clk + NET clk + PORT + LAYER m3 ( -100 0 ) ( 100 400 ) + FIXED ( -20000 50000 ) E ;
  - loose + NET loose ;
END PINS
BLOCKAGES 3 ;
  - LAYER m3 RECT ( 0 0 ) ( 100 100 ) ;
  - PLACEMENT RECT ( 100000 10000 ) ( 120000 50000 ) ;
  - PLACEMENT + PARTIAL 40 RECT ( 0 0 ) ( 9000 9000 ) ;
END BLOCKAGES
SPECIALNETS 1 ; - vdd ( * vdd ) + USE POWER ; END SPECIALNETS
NETS 4 ;
  - clk ( PIN clk ) ( inst\[0\] d[0] ) ( g1 a ) + ROUTED m3 ( 0 0 ) ( * 100 ) ;
  - data ( inst\[0\] q ) ( core/bank d[0] + SYNTHESIZED ) ( shifter a ) + WEIGHT 3 ;
  - local ( core/bank q ) ( g2 a ) ;
  - supply ( * vdd ) + USE POWER ;
END NETS
END DESIGN
`;

export const BOOKSHELF = {
  'tiny.blocks': `UCSC blocks 1.0
# made for this test
NumHardRectilinearBlocks : 7

alu hardrectilinear 4 (0, 0) (0, 20) (40, 20) (40, 0)
rom hardrectilinear 6 (5,5) (5,35) (15,35) (15,15) (35,15) (35,5)
in terminal
out terminal
`,
  'tiny.nets': `UCLA nets 1.0
NumPins : 99
NetDegree : 2
in B
# between two pins
alu B : %-50.0 %25.0
NetDegree : 3 result
alu O
rom I
out B
`,
  'tiny.pl': 'UCLA pl 1.0\nalu 0 0\nrom 7 9 : N\nin 0 100\nout 400 200\n',
};

/** No components: the macros are the Verilog's. */
export const FLOORPLAN = `VERSION 5.8 ;
DESIGN demo ;
UNITS DISTANCE MICRONS 2000 ;
DIEAREA ( 0 0 ) ( 400000 300000 ) ;
PINS 2 ;
  - in[0] + NET in[0] + LAYER m3 ( -100 -100 ) ( 100 100 ) + FIXED ( 0 50000 ) N ;
  - in[1] + NET in[1] + LAYER m3 ( -100 -100 ) ( 100 100 ) + FIXED ( 0 60000 ) N ;
END PINS
END DESIGN
`;

export const VERILOG = String.raw`/* two banks */ module bank ( d , q ) ;
  input [ 1 : 0 ] d ; output q ; wire \n[0] ;
  (* keep = "*)" *) ram #( .DEPTH( 4 ) ) \mem[0].r ( .d( d[ 0 ] ) , .q( \n[0] ) ) ;
  inv g1 ( .a( \n[0] ) ) , g2 ( .a( d[ 1 ] ) ) ;
  assign q = \n[0] ;
endmodule
module demo ( input [ 1 : 0 ] in ) ;
  wire link ; // between the banks
  bank left ( in , link ) ;
  bank right ( .d( { 1'b0 , { 1 { link } } } ) , .q( ) ) ;
endmodule
`;

export const ISPD = {
  'bay.nodes': `UCLA nodes 1.0
# made for this test
NumNodes : 6
NumTerminals : 2
  c0 4 10
  c1 6 10
  c2 4 10
  loose 60 80
  rock 50 50 terminal
  io 2 2 terminal
`,
  'bay.nets': `UCLA nets 1.0
NumNets : 2
NetDegree : 3 n0
  c0 I : 0.5 0
  c2 O
  loose I : -30 10.5
NetDegree : 2 n1
  io O : 0 0
  rock I : 25 0
`,
  'bay.pl': 'UCLA pl 1.0\nc0 0 0 : N\nloose 0 0 : N\nrock 120 40 : FS /FIXED\nio 0 99 : N /FIXED\n',
  'bay.scl': `UCLA scl 1.0\nNumRows : 20\n${Array.from(
    { length: 20 },
    (_, row) =>
      `CoreRow Horizontal\n Coordinate : ${30 + 10 * row}\n Height : 10\n Sitespacing : 2\n SubrowOrigin : 20 NumSites : 150\nEnd\n`,
  ).join('')}`,
};

export const LEF_DEF = { 'tech.lef': TECH, 'cells.lef': CELLS, 'demo.def': DESIGN };

export function fileOf(name, content) {
  return { name, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content };
}

export function imported(files, options = {}) {
  return importFiles(
    Object.entries(files).map(([name, content]) => fileOf(name, content)),
    options,
  );
}

/** The demo design with one piece of its text replaced. */
export function importedWith(from, to, options = {}) {
  if (!DESIGN.includes(from)) throw new Error(`the design has no "${from}"`);
  return imported({ ...LEF_DEF, 'demo.def': DESIGN.replace(from, to) }, options);
}

/** Each net with cells, as its count of cells and then its other ends. */
export function logicNets({ logic }) {
  const { netStarts, netNodes } = decodeNetlist(logic);
  return Array.from(netStarts.subarray(1), (end, net) => {
    const nodes = [...netNodes.subarray(netStarts[net], end)];
    const ends = nodes.flatMap((node) => (node < logic.cells ? [] : logic.terminals[node - logic.cells]));
    const names = ends.map(
      ({ pad, part, name, x, y }) => pad ?? (part ? `${part}:${name ?? `${x},${y}`}` : `${x},${y}`),
    );
    return [nodes.length - ends.length, ...names.sort()].join(' ');
  }).sort();
}

export async function written(format, source) {
  return new TextDecoder().decode(await exportLayout(format, source));
}

/** Placements are `[part, x, y, rotation, mirror]`. */
export function layoutOf(job, placements, size = job.goal) {
  return {
    format: 'inlay-layout/1',
    unit: job.unit,
    sheets: [
      {
        width: size.width,
        height: size.height,
        placements: placements.map(([part, x, y, rotation = 0, mirror = false]) => ({
          part,
          x,
          y,
          rotation,
          mirror,
        })),
      },
    ],
    unplaced: [],
  };
}
