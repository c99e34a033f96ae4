// Two squares that face the eye for each probe: the original's, and to its right the decoded one's.
uniform mat4 viewProjection;
uniform vec3 eye;
uniform float radius;
uniform int spheres;
uniform sampler2D positions;
out vec2 onDisc;
flat out mat3 towardsEye;
flat out int probe, side;

void main() {
    probe = gl_InstanceID / spheres;
    side = gl_InstanceID % spheres;
    vec3 centre;
    for (int axis = 0; axis < 3; ++axis)
        centre[axis] = texelFetch(positions, ivec2((3 * probe + axis) & 8191, (3 * probe + axis) >> 13), 0).r;
    vec3 back = normalize(eye - centre), right = vec3(viewProjection[0][0], viewProjection[1][0], viewProjection[2][0]);
    right = normalize(right - back * dot(back, right));
    towardsEye = mat3(right, cross(back, right), back);
    onDisc = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    vec2 beside = vec2(2 * side + 1 - spheres, 0);
    gl_Position = viewProjection * vec4(centre + towardsEye * vec3(radius * (onDisc + beside), 0), 1);
}
