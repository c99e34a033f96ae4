using UnityEngine;

namespace Lmc
{
    /// <summary>An imported .lmc file.</summary>
    [PreferBinarySerialization]
    public sealed class LmcAsset : ScriptableObject
    {
        [HideInInspector] public byte[] bytes;
        [TextArea] public string summary;
    }
}
