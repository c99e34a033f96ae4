using System;
using UnityEngine;
using UnityEngine.Rendering;

namespace Lmc
{
    /// <summary>A directional light and a sun track. The track has a mesh's axes, whose x Unity turns round on import.</summary>
    public sealed class SceneSun : IDisposable
    {
        readonly Light light;
        readonly LightmapFile track;
        readonly Quaternion ownRotation;
        readonly Color ownColor;
        readonly float ownIntensity;

        /// <summary>It takes the file over.</summary>
        internal SceneSun(Light light, LightmapFile track)
        {
            this.light = light;
            this.track = track;
            ownRotation = light.transform.rotation;
            ownColor = light.color;
            ownIntensity = light.intensity;
        }

        /// <summary>Otherwise Unity multiplies a light's colour by its intensity before it makes that linear.</summary>
        static bool HasLinearIntensity =>
            QualitySettings.activeColorSpace == ColorSpace.Linear && GraphicsSettings.lightsUseLinearIntensity;

        public static Sun Read(Light light)
        {
            Vector3 towards = -light.transform.forward;
            float intensity = light.isActiveAndEnabled ? light.intensity : 0;
            Color linear = HasLinearIntensity ? light.color.linear * intensity : (light.color * intensity).linear;
            return new Sun { X = -towards.x, Y = towards.y, Z = towards.z, Red = linear.r, Green = linear.g, Blue = linear.b };
        }

        internal void Move(float hours, float share)
        {
            if (light == null || !track.TryGetSun(hours, out Sun sun))
                return;
            light.transform.forward = -new Vector3(-sun.X, sun.Y, sun.Z);
            Color color = new Color(sun.Red, sun.Green, sun.Blue) * share;
            if (!HasLinearIntensity)
                color = color.gamma;
            float intensity = color.maxColorComponent;
            light.intensity = intensity;
            if (intensity <= 0)
                return;
            var tint = new Color(color.r / intensity, color.g / intensity, color.b / intensity);
            light.color = HasLinearIntensity ? tint.gamma : tint;
        }

        /// <summary>Puts the light back as it was.</summary>
        public void Dispose()
        {
            track.Dispose();
            if (light == null)
                return;
            light.transform.rotation = ownRotation;
            light.color = ownColor;
            light.intensity = ownIntensity;
        }
    }
}
