Shader "Hidden/LMC/Blend"
{
    Properties
    {
        _MainTex ("First", 2D) = "black" {}
        _Second ("Second", 2D) = "black" {}
        _Fraction ("Fraction", Float) = 0
    }
    SubShader
    {
        Cull Off ZWrite Off ZTest Always
        Pass
        {
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            #include "UnityCG.cginc"

            sampler2D_float _MainTex;
            sampler2D_float _Second;
            float _Fraction;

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
                return lerp(tex2D(_MainTex, input.uv), tex2D(_Second, input.uv), _Fraction);
            }
            ENDCG
        }
    }
}
