// One instance is one quad; QuadBuffer writes them.
layout(location = 0) in ivec4 place;  // x, y, width and height in the scene
layout(location = 1) in ivec4 source; // address of the first texel, texels per row, width, height
layout(location = 2) in ivec4 paint;  // flags, foreground, background, address of the palette

uniform ivec2 sceneSize;
uniform ivec2 zoom; // screen pixels, scene pixels

flat out ivec4 quadPlace;
flat out ivec4 quadSource;
flat out ivec4 quadPaint;

const ivec2 CORNERS[6] = ivec2[6](ivec2(1, 0), ivec2(0, 0), ivec2(0, 1), ivec2(1, 0), ivec2(0, 1), ivec2(1, 1));

void main() {
    ivec2 inScene = clamp(place.xy + CORNERS[gl_VertexID] * place.zw, ivec2(0), sceneSize);
    ivec2 onScreen = clamp(origin + (inScene * zoom.x + zoom.y - 1) / zoom.y, ivec2(0), frameSize);
    gl_Position = vec4(2.0 * vec2(onScreen) / vec2(frameSize) - 1.0, 0.0, 1.0);
    quadPlace = place;
    quadSource = source;
    quadPaint = paint;
}
