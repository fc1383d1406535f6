namespace PumpQuiz.Core.Formulas;

/// <summary>
/// Remembers formulas as text. Students' formulas differ only in their digits, so each is read once with a private-use character
/// in the place of each digit. The digits of a script or of a root's degree are kept, since they change the words.
/// </summary>
internal sealed class FormulaText(Func<string, string> read)
{
    private const char FirstPlace = '\uE100', LastPlace = '\uE8FF';
    private const int LongestRemembered = 1_000;

    private readonly BoundedCache<string, string> shapes = new(8_000, read);

    public string Of(string tex)
    {
        if (tex.Length > LongestRemembered || tex.AsSpan().ContainsAnyInRange(FirstPlace, LastPlace))
        {
            return read(tex);
        }

        Span<char> hidden = stackalloc char[tex.Length];
        HideDigits(hidden, tex);
        var shape = shapes[hidden];
        if (!shape.AsSpan().ContainsAnyInRange(FirstPlace, LastPlace))
        {
            return shape;
        }

        return string.Create(shape.Length, (shape, tex), static (text, known) =>
        {
            for (var i = 0; i < text.Length; i++)
            {
                var place = known.shape[i] - FirstPlace;
                text[i] = place >= 0 && place < known.tex.Length ? known.tex[place] : known.shape[i];
            }
        });
    }

    private static void HideDigits(Span<char> shape, string tex)
    {
        var inScript = false;
        var depth = 0;
        for (var i = 0; i < tex.Length; i++)
        {
            var character = tex[i];
            shape[i] = char.IsAsciiDigit(character) && !inScript ? (char)(FirstPlace + i) : character;
            depth += !inScript ? 0 : character switch { '{' => 1, '}' => -1, _ => 0 };
            inScript = character is '^' or '_' or '[' || (inScript && (depth > 0 || character == ' '));
        }
    }
}
