layout(location = 0) in vec3 position;
uniform mat4 sunProjection;

void main() {
    gl_Position = sunProjection * vec4(position, 1.0);
}
