layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 tangent;
layout(location = 3) in vec2 uv;
uniform mat4 viewProjection;
out vec3 worldPosition, worldNormal, worldTangent, weights;
out vec2 surfaceUv;
flat out int face;

void main() {
    worldPosition = position;
    worldNormal = normal;
    worldTangent = tangent;
    surfaceUv = uv;
    weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
    face = gl_VertexID / 3;
    gl_Position = viewProjection * vec4(position, 1.0);
}
