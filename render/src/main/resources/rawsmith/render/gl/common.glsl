// Put before every shader. Positions count from the top left, and colours are 0 to 255, not premultiplied.

uniform ivec2 frameSize;
uniform ivec2 origin;

// Exact division of numbers that are not negative. Hardware divides floats much faster than integers,
// and the quotients here are small enough for that to be at most one out.
ivec2 divide(ivec2 dividend, ivec2 divisor) {
    ivec2 guess = ivec2(vec2(dividend) / vec2(divisor));
    ivec2 rest = dividend - guess * divisor;
    return guess + ivec2(greaterThanEqual(rest, divisor)) - ivec2(lessThan(rest, ivec2(0)));
}

ivec4 rounded(ivec4 dividend, int divisor) {
    ivec4 raised = dividend + (divisor >> 1);
    return ivec4(divide(raised.xy, ivec2(divisor)), divide(raised.zw, ivec2(divisor)));
}

ivec4 channels(int argb) {
    return (ivec4(argb) >> ivec4(16, 8, 0, 24)) & 255;
}
