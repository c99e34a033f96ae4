// Turns one mip level of linear light into what the shaders of a gamma project expect.
Shader "Hidden/LMC/Gamma"
{
    Properties
    {
        _MainTex ("Linear light", 2D) = "black" {}
        _Level ("Mip level", Float) = 0
        _Gain ("Gain", Float) = 1
    }
    SubShader
    {
        Cull Off ZWrite Off ZTest Always
        Pass
        {
            CGPROGRAM
            #pragma target 3.0
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            sampler2D_float _MainTex;
            float _Level, _Gain;

            // Unity's v2f_img has its UVs in half precision, which cannot name each texel of a large atlas.
            struct Corner
            {
                float4 position : SV_POSITION;
                float2 uv : TEXCOORD0;
            };

            Corner vert(float4 position : POSITION, float2 uv : TEXCOORD0)
            {
                Corner corner;
                corner.position = UnityObjectToClipPos(position);
                corner.uv = uv;
                return corner;
            }

            float4 frag(Corner input) : SV_Target
            {
                float3 light = tex2Dlod(_MainTex, float4(input.uv, 0, _Level)).rgb;
                float3 gamma = float3(LinearToGammaSpaceExact(light.r), LinearToGammaSpaceExact(light.g),
                                      LinearToGammaSpaceExact(light.b));
                return float4(_Gain * gamma, 1);
            }
            ENDCG
        }
    }
}
