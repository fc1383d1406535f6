using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Courses.Folders;

/// <summary>Names a student's files.</summary>
public static partial class FileNames
{
    private const int LongestStem = 60;
    private const int KeptOfAnOddId = 40;

    /// <summary>
    /// "004217.pdf". An id that is not a plain file name on every system gives what can be kept of it and a hash of the whole,
    /// as in "21_ME_042~1f0c9a7be2d4.pdf". No plain name has a tilde, so the two kinds never meet.
    /// </summary>
    public static string PdfOf(string id)
    {
        if (id.Length <= LongestStem && Plain().IsMatch(id) && !Device().IsMatch(id))
        {
            return id + ".pdf";
        }

        var kept = string.Concat(id.Take(KeptOfAnOddId).Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
        return $"{kept}~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)))[..12]}.pdf";
    }

    // Letters stop before Latin Extended: beyond it, file systems differ on which spellings are the same name.
    [GeneratedRegex(@"\A[A-Za-z0-9_À-ÖØ-Þà-öø-ÿ]([A-Za-z0-9_À-ÖØ-Þà-öø-ÿ@+. -]*[A-Za-z0-9_À-ÖØ-Þà-öø-ÿ])?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"\A(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9]) *(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
