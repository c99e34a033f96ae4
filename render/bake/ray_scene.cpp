#include "render/bake/ray_scene.h"

#include "codec/core/error.h"
#include "codec/core/text.h"

#if LMC_EMBREE >= 4
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

#include <algorithm>

namespace lmc::bake {

// All that differs between Embree 3 and 4.
#if LMC_EMBREE >= 4
constexpr RTCSceneFlags filterInQuery = RTC_SCENE_FLAG_FILTER_FUNCTION_IN_ARGUMENTS;

static void intersect(RTCScene scene, RTCRayHit& query, RTCFilterFunctionN filter) {
    RTCIntersectArguments arguments;
    rtcInitIntersectArguments(&arguments);
    arguments.flags = RTC_RAY_QUERY_FLAG_INVOKE_ARGUMENT_FILTER;
    arguments.filter = filter;
    rtcIntersect1(scene, &query, &arguments);
}

static void occlude(RTCScene scene, RTCRay& ray) {
    rtcOccluded1(scene, &ray);
}
#else
constexpr RTCSceneFlags filterInQuery = RTC_SCENE_FLAG_CONTEXT_FILTER_FUNCTION;

static void intersect(RTCScene scene, RTCRayHit& query, RTCFilterFunctionN filter) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    context.filter = filter;
    rtcIntersect1(scene, &context, &query);
}

static void occlude(RTCScene scene, RTCRay& ray) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcOccluded1(scene, &context, &ray);
}
#endif

RayScene::RayScene(const Mesh& mesh) : m_device(rtcNewDevice(nullptr)) {
    if (!m_device)
        throw Error(Text::tr("the ray tracer could not be started on this processor"));
    m_scene = rtcNewScene(m_device);
    rtcSetSceneFlags(m_scene, filterInQuery);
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
    RTCRayHit query{makeRay(origin, direction, INFINITY)};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
    intersect(m_scene, query, sides == Sides::Front ? passBackFaces : nullptr);
    if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID)
        return std::nullopt;
    return Hit{query.hit.primID, query.ray.tfar, query.hit.u, query.hit.v};
}

bool RayScene::blocked(Vec3 origin, Vec3 direction, float distance) const {
    RTCRay ray = makeRay(origin, direction, distance);
    occlude(m_scene, ray);
    return ray.tfar < 0;
}

} // namespace lmc::bake
