using System.Text;

namespace PumpQuiz.Web.Benchmarks;

internal static class Markup
{
    /// <summary>The value of a hidden field. Parsing whole pages would take the cores that the server is measured on.</summary>
    public static string ValueOf(ReadOnlySpan<byte> page, string field)
    {
        var rest = page[page.IndexOf(Encoding.UTF8.GetBytes($"name=\"{field}\""))..];
        rest = rest[(rest.IndexOf("value=\""u8) + "value=\"".Length)..];
        return Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'"')]);
    }
}
