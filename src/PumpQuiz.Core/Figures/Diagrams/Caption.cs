using System.Text;

namespace PumpQuiz.Core.Figures.Diagrams;

/// <summary>A label's text, as inline TeX.</summary>
public sealed record Caption(string Tex)
{
    /// <summary>Words that stay words, whatever characters they hold.</summary>
    public static Caption Words(string text)
    {
        var tex = new StringBuilder(@"\text{");
        foreach (var character in text)
        {
            tex.Append(character switch
            {
                '\\' => @"\textbackslash{}",
                '^' => @"\textasciicircum{}",
                '~' => @"\textasciitilde{}",
                '{' or '}' or '$' or '&' or '#' or '%' or '_' => $@"\{character}",
                '²' => @"}^2\text{",
                '³' => @"}^3\text{",
                'µ' => @"}\mu\text{",
                _ => char.IsControl(character) ? " " : character.ToString(),
            });
        }

        return new(tex.Append('}').ToString());
    }
}
