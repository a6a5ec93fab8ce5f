// The sums of Blend and SoftwareRenderer. Drivers round their own blending differently, so it is done here,
// over a copy of what was drawn before.

uniform isampler2DArray store; // see TexelStore
uniform sampler2D below;
uniform ivec2 zoom;

flat in ivec4 quadPlace;
flat in ivec4 quadSource;
flat in ivec4 quadPaint;

out vec4 color;

const int SWAPS_AXES = 1;
const int MIRRORS_U = 2;
const int MIRRORS_V = 4;
const int OPAQUE = 8;
const int KEYED = 16;
const int PALETTE_SIZE_SHIFT = 8;
const int KEY = 0xFF00FF;

bool has(int flag) {
    return (quadPaint.x & flag) != 0;
}

int fetch(int address) {
    return texelFetch(store, ivec3(address & 1023, (address >> 10) & 1023, address >> 20), 0).r;
}

int spritePixel(ivec2 onScreen) {
    ivec2 inQuad = divide((onScreen - origin) * zoom.y, zoom.xx) - quadPlace.xy;
    ivec2 size = quadSource.zw;
    ivec2 uv = divide(inQuad * (has(SWAPS_AXES) ? size.yx : size), quadPlace.zw);
    uv = has(SWAPS_AXES) ? uv.yx : uv;
    uv.x = has(MIRRORS_U) ? size.x - 1 - uv.x : uv.x;
    uv.y = has(MIRRORS_V) ? size.y - 1 - uv.y : uv.y;
    return fetch(quadSource.x + uv.y * quadSource.y + uv.x);
}

int swapped(int rgb) {
    int size = quadPaint.x >> PALETTE_SIZE_SHIFT;
    for (int i = 0; i < size; i++) {
        if (fetch(quadPaint.w + 2 * i) == rgb) {
            return fetch(quadPaint.w + 2 * i + 1);
        }
    }
    return rgb;
}

ivec4 tinted(int rgb, int ownAlpha) {
    int alpha = has(KEYED) && rgb == KEY ? 0 : ownAlpha;
    int weight = has(OPAQUE) ? alpha : 255;
    ivec4 sum = weight * channels(rgb) * channels(quadPaint.y) + (255 - weight) * 255 * channels(quadPaint.z);
    return ivec4(rounded(sum, 255 * 255).rgb, has(OPAQUE) ? 255 : alpha);
}

ivec4 over(ivec4 above, ivec4 under) {
    int top = above.a * 255;
    int rest = under.a * (255 - above.a);
    return ivec4(rounded(above * top + under * rest, top + rest).rgb, rounded(ivec4(top + rest), 255).a);
}

void main() {
    ivec2 onScreen = ivec2(gl_FragCoord.xy);
    int pixel = spritePixel(onScreen);
    ivec4 above = tinted(swapped(pixel & 0xFFFFFF), channels(pixel).a);
    if (above.a == 0) {
        discard;
    }
    if (above.a < 255) {
        above = over(above, ivec4(texelFetch(below, onScreen, 0) * 255.0 + 0.5));
    }
    color = vec4(above) / 255.0;
}
