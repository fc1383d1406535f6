using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;
using PumpQuiz.Tests;

namespace PumpQuiz.Core.Tests.Marking;

public class FeedbackTests
{
    private static readonly MarkingRules InSpanish = new() { Language = LanguageFile.BuiltIn("es") };

    // The Euler head is 25 m, and the pump gives 20 − 2 = 18 m.
    private static readonly Solution Pump = Sample.Load("""
        given: { w: 245.25 J/kg, eta_man: 80 %, hf: 2 m }
        text: t
        steps: [Euler head: He = w / g, Hm = eta_man * He, Static head: Hs = Hm - hf]
        ask: { Hs: { unit: m } }
        """).Solve();

    [Fact]
    public void A_carried_answer_names_the_sheets_label() => Assert.Equal("This differs from the key, but follows from your answer for 6a.",
        Marker.Mark(Sample.PeltonExample, ["26", "217.2"], MarkingRules.Default, ["6a", "6b", "6c"])[1].Remark);

    [Fact]
    public void A_cause_typesets_its_symbols_and_says_what_the_student_has_not_seen()
    {
        // 25 / 0.8 − 2
        var cause = Pump.Mark("29.25")[0].Cause;
        Assert.Equal("This is what you would get if you divided by η_man instead of multiplying in the step H_m = η_man H_e. "
            + "Here η_man is the given 80 %.", cause.Message);
        Assert.Contains(cause.Text.Pieces, piece => piece.Tex == @"\eta_{\mathrm{man}}");
    }

    [Fact]
    public void A_step_that_the_student_has_not_seen_is_explained() =>
        Assert.EndsWith("Here V comes from the step “Velocity in the pipe”.", Sample.Load("""
        given: { Q: 40 L/s, a: 0.01 m2, z: 7 m }
        text: t
        steps: [Velocity in the pipe: V = Q / a, H = z + V^2 / (2 * g)]
        ask: { H: { unit: m } }
        """).Solve().Mark("6.185")[0].Cause.Message); // 7 − 0.8155

    [Fact]
    public void A_student_reads_their_language_and_the_lecturer_English()
    {
        var marks = Marker.Mark(Sample.PeltonExample, ["7.59", "5 kN", ""], InSpanish);
        Assert.Equal(
            "Se ha leído como 7.59 m/s. Obtendrías este resultado si hubieras omitido g en el paso «Jet velocity», que calcula V₁.",
            marks[0].Feedback);
        Assert.Equal("Left out g in the step “Jet velocity”, which finds V₁.", marks[0].Cause.Summary);
        Assert.Equal("Esto es una fuerza, y la pregunta pide una potencia.", marks[1].Cause.Message);
        Assert.Equal("This is a force, and the question asks for a power.", marks[1].Cause.Summary);
        Assert.Equal("No has dado ninguna respuesta.", marks[2].Feedback);
    }

    [Fact]
    public void Every_slip_in_the_bank_can_be_put_into_words() => Assert.All(Bank.BuiltIn.LoadAll(Conventions.Default, []), loaded =>
    {
        var problem = loaded.Problem;
        var precision = Precision.Restore(problem, problem.Parts.ToDictionary(part => part.Name, _ => "1 %"), []);
        var variant = new CandidateDraw(problem, new Dice(1), 0).ToSolution(new Dice(1), precision).Variant;
        var wording = new CauseWording(new FeedbackWording(variant, InSpanish, null));
        var slips = problem.Parts.Where(part => part.Variable is not null).SelectMany(part =>
            SlipCatalogue.Of(problem).Reaching(part).Routes);
        Assert.All(slips.Select(route => route.Slip).Distinct().Where(slip => slip.Say is null),
            slip => Assert.DoesNotMatch(@"[{}\\]|eta_|PumpQuiz", wording.Of([slip]).Message));
    });

    [Fact]
    public void Rounding_is_not_blamed_for_a_gap_that_it_cannot_reach()
    {
        // With x cut to 9.9, y is 29.7, which is within tolerance of 29.82.
        var solution = Sample.Load("given: { a: 4.97 m }\ntext: t\nsteps: [x = 2 * a, y = 3 * x]\nask: { y: { unit: m } }").Solve();
        Assert.Equal((Verdict.Wrong, null), (solution.Mark("29.5")[0].Verdict, solution.Mark("29.5")[0].Cause));
    }
}
