uniform ivec2 colors;
uniform ivec2 square;

out vec4 color;

void main() {
    ivec2 cell = divide(ivec2(gl_FragCoord.xy) - origin, square);
    color = vec4(channels(((cell.x + cell.y) & 1) == 0 ? colors.x : colors.y)) / 255.0;
}
