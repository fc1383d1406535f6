using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>Makes and reads tokens without the library that the server uses, so that neither is checked against itself.</summary>
internal static class Jwt
{
    public static string Sign(JsonObject claims, RSA key, string keyId) =>
        Make(claims, "RS256", keyId, bytes => key.SignData(bytes, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1));

    public static string Make(JsonObject claims, string algorithm, string keyId, Func<byte[], byte[]> sign)
    {
        var signed = $"{Encode(new { typ = "JWT", alg = algorithm, kid = keyId })}.{Encode(claims)}";
        return $"{signed}.{Base64Url.EncodeToString(sign(Encoding.ASCII.GetBytes(signed)))}";
    }

    public static string KeyIdOf(string token) => (string)Decode(token.Split('.')[0])["kid"];

    /// <summary>Null where the signature is not this key's.</summary>
    public static JsonNode Verify(string token, JsonNode webKey)
    {
        var parts = token.Split('.');
        using var key = RSA.Create(new RSAParameters
        {
            Modulus = Base64Url.DecodeFromChars((string)webKey["n"]),
            Exponent = Base64Url.DecodeFromChars((string)webKey["e"]),
        });
        var signed = Encoding.ASCII.GetBytes($"{parts[0]}.{parts[1]}");
        return key.VerifyData(signed, Base64Url.DecodeFromChars(parts[2]), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            ? Decode(parts[1])
            : null;
    }

    public static object WebKey(RSA key, string keyId)
    {
        var numbers = key.ExportParameters(includePrivateParameters: false);
        return new
        {
            kty = "RSA",
            alg = "RS256",
            use = "sig",
            kid = keyId,
            n = Base64Url.EncodeToString(numbers.Modulus),
            e =
            Base64Url.EncodeToString(numbers.Exponent)
        };
    }

    private static string Encode(object json) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(json));

    private static JsonNode Decode(string part) => JsonNode.Parse(Base64Url.DecodeFromChars(part));
}
