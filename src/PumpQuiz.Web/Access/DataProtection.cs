using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace PumpQuiz.Web.Access;

internal static class DataProtection
{
    /// <summary>The text that this protector sealed; null for anything else that a browser may send.</summary>
    public static string? Opened(this IDataProtector protector, string? sealedText)
    {
        try
        {
            return string.IsNullOrEmpty(sealedText) ? null : protector.Unprotect(sealedText);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
