// A made-up audio processor at gate level. Its wiring is plausible; it computes nothing of use.

module slice (input clk, a, b, keep, carry_in, output q, carry_out);
  XOR2 half (.A(a), .B(b), .Z(odd));
  XOR2 full (.A(odd), .B(carry_in), .Z(sum));
  NAND2 both (.A(a), .B(b), .Z(made));
  NAND2 pass (.A(odd), .B(carry_in), .Z(passed));
  NAND2 carry (.A(made), .B(passed), .Z(carry_out));
  MUX2 hold (.A(sum), .B(q), .S(keep), .Z(next));
  DFF state (.D(next), .CK(clk), .Q(q));
endmodule

module nibble (input clk, keep, carry_in, input [3:0] a, b, output [3:0] q, output carry_out);
  slice s0 (clk, a[0], b[0], keep, carry_in, q[0], c1);
  slice s1 (clk, a[1], b[1], keep, c1, q[1], c2);
  slice s2 (clk, a[2], b[2], keep, c2, q[2], c3);
  slice s3 (clk, a[3], b[3], keep, c3, q[3], carry_out);
endmodule

module adder (input clk, input [15:0] a, b, output [15:0] q);
  nibble n0 (clk, full, 1'b0, a[3:0], b[3:0], q[3:0], c4);
  nibble n1 (clk, full, c4, a[7:4], b[7:4], q[7:4], c8);
  nibble n2 (clk, full, c8, a[11:8], b[11:8], q[11:8], c12);
  nibble n3 (clk, full, c12, a[15:12], b[15:12], q[15:12], full);
endmodule

module stage (input clk, input [15:0] a, b, output [15:0] q);
  wire [15:0] first, second, third;
  adder add0 (clk, a, {b[14:0], 1'b0}, first);
  adder add1 (clk, first, {b[13:0], 2'b0}, second);
  adder add2 (clk, second, {{2{first[15]}}, first[15:2]}, third);
  adder add3 (clk, third, q, q);
endmodule

module delay_line (input clk, input [15:0] in, output [15:0] out);
  wire [15:0] address, early, late, mixed;
  adder counter (clk, address, 16'd1, address);
  RAM_2K bank0 (.CK(clk), .A(address[3:0]), .D(in), .Q(early));
  RAM_2K bank1 (.CK(clk), .A(address[7:4]), .D(mixed), .Q(late));
  stage blend (clk, in, early, mixed);
  stage feedback (clk, mixed, late, out);
endmodule

module filter (input clk, input [15:0] in, setting, output [15:0] out);
  wire [15:0] weight, history, middle;
  RAM_512 weights (.CK(clk), .A(setting[3:0]), .D(setting), .Q(weight));
  RAM_512 samples (.CK(clk), .A(setting[7:4]), .D(in), .Q(history));
  stage tap0 (clk, in, weight, middle);
  stage tap1 (clk, middle, history, out);
endmodule

module sequencer (input clk, input [15:0] host, output [15:0] setting);
  wire [15:0] step, word, saved, decoded;
  adder counter (clk, step, word, step);
  ROM_1K program_rom (.CK(clk), .A(step[3:0]), .Q(word));
  RAM_512 presets (.CK(clk), .A(step[7:4]), .D(host), .Q(saved));
  stage decode (clk, word, host, decoded);
  stage apply (clk, decoded, saved, setting);
endmodule

module reverb (input clk, input [15:0] audio_in, host, output [15:0] audio_out);
  wire [15:0] setting, shaped, left, right, wet;
  sequencer control (clk, host, setting);
  filter tone (clk, audio_in, setting, shaped);
  delay_line hall (clk, shaped, left);
  delay_line plate (clk, shaped, right);
  stage mixer (clk, left, right, wet);
  filter equalizer (clk, wet, setting, audio_out);
endmodule
