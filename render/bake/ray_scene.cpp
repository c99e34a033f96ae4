#include "render/bake/ray_scene.h"

#include "codec/core/error.h"
#include "codec/core/text.h"

#include <embree3/rtcore.h>

#include <algorithm>

namespace lmc::bake {

RayScene::RayScene(const Mesh& mesh) : m_device(rtcNewDevice(nullptr)) {
    if (!m_device)
        throw Error(Text::tr("the ray tracer could not be started on this processor"));
    m_scene = rtcNewScene(m_device);
    RTCGeometry geometry = rtcNewGeometry(m_device, RTC_GEOMETRY_TYPE_TRIANGLE);
    void* positions = rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(Point3),
                                              mesh.positions.size());
    void* corners = rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(uint32_t),
                                            mesh.triangleCount());
    std::ranges::copy(mesh.positions, static_cast<Point3*>(positions));
    std::ranges::copy(mesh.corners, static_cast<uint32_t*>(corners));
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(m_scene, geometry);
    rtcReleaseGeometry(geometry);
    rtcCommitScene(m_scene);
}

RayScene::~RayScene() {
    rtcReleaseScene(m_scene);
    rtcReleaseDevice(m_device);
}

static RTCRay makeRay(Vec3 origin, Vec3 direction, float distance) {
    return {origin.x, origin.y, origin.z, 0, direction.x, direction.y, direction.z, 0, distance, ~0u};
}

std::optional<RayScene::Hit> RayScene::trace(Vec3 origin, Vec3 direction) const {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    RTCRayHit query{makeRay(origin, direction, INFINITY)};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
    rtcIntersect1(m_scene, &context, &query);
    if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID)
        return std::nullopt;
    return Hit{query.hit.primID, query.ray.tfar, query.hit.u, query.hit.v};
}

bool RayScene::blocked(Vec3 origin, Vec3 direction, float distance) const {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    RTCRay ray = makeRay(origin, direction, distance);
    rtcOccluded1(m_scene, &context, &ray);
    return ray.tfar < 0;
}

} // namespace lmc::bake
