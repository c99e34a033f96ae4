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
    rtcSetSceneFlags(m_scene, RTC_SCENE_FLAG_CONTEXT_FILTER_FUNCTION);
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

/// Rays come one at a time.
static void passBackFaces(const RTCFilterFunctionNArguments* candidate) {
    const RTCRay ray = rtcGetRayFromRayN(candidate->ray, candidate->N, 0);
    const RTCHit hit = rtcGetHitFromHitN(candidate->hit, candidate->N, 0);
    if (dot(Vec3{ray.dir_x, ray.dir_y, ray.dir_z}, {hit.Ng_x, hit.Ng_y, hit.Ng_z}) >= 0)
        candidate->valid[0] = 0;
}

std::optional<RayScene::Hit> RayScene::trace(Vec3 origin, Vec3 direction, Sides sides) const {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    context.filter = sides == Sides::Front ? passBackFaces : nullptr;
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
