using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>What the feedback template can say about one marked part.</summary>
internal static class PartFeedback
{
    private const int LongestTyped = 200;

    // In points: a crop prints at about the size at which it was written.
    private const double CropWidth = 124, TallestCrop = 90;

    /// <param name="keyed">The question, if its key may be shown.</param>
    public static void Add(TemplateModel part, string label, PartResult result, AskedPart? keyed, AuthorTextRenderer wording)
    {
        var language = wording.Language;
        part["crop"] = result.Crop is { } crop ? new BlockFragment([PhotoOf(crop, label, language)]) : null;
        part["note"] = result.Note;
        part["marks"] = Math.Round(result.OutOf, 2);
        if (result.IsWaiting)
        {
            AddWaiting(part, language);
            return;
        }

        var mark = result.Mark;
        var (verdict, title, tone) = mark.Verdict switch
        {
            Verdict.Correct => ("correct", language["verdict.correct"], Tone.Good),
            Verdict.Carried => ("carried", language["verdict.carried"], Tone.Partial),
            Verdict.Blank => ("blank", language["verdict.blank"], Tone.Quiet),
            Verdict.Unreadable => ("unreadable", language["verdict.unreadable"], Tone.Bad),
            _ => ("wrong", language["verdict.wrong"], Tone.Bad),
        };
        var typed = Shortened.To(LongestTyped, mark.Typed.Trim());
        var reading = mark.Verdict is Verdict.Blank or Verdict.Unreadable ? null : mark.Reading.InAskedUnit(mark.Part, mark.DecimalMark);
        part["verdict"] = verdict;
        part["stamp"] = Stamp(title, tone);
        part["typed"] = typed;
        part["read_as"] = reading;
        part["answer"] = AnswerKey(result, typed, reading) is { } key
            ? new InlineFragment(Sentence.Of(language, key, name => InlineFragment.Of(name == "typed" ? typed : reading!).Inlines))
            : null;
        part["remark"] = FeedbackInlines.Of(mark.RemarkText, wording);
        part["cause"] = FeedbackInlines.Of(mark.Cause?.Text, wording);
        part["key"] = mark.Verdict == Verdict.Correct ? null : keyed?.Key();
        part["awarded"] = Math.Round(result.Marks, 2);
    }

    private static void AddWaiting(TemplateModel part, Language language)
    {
        part["verdict"] = "waiting";
        part["stamp"] = Stamp(language["feedback.waiting"], Tone.Quiet);
        part["remark"] = language["feedback.waiting_remark"];

        // A template written for 0.1.0 quotes this for every part that is not blank.
        part["typed"] = "…";
        foreach (var name in (string[])["read_as", "answer", "cause", "key", "awarded"])
        {
            part[name] = null;
        }
    }

    private static InlineFragment Stamp(string title, Tone tone) => new([new Text(title, Emphasis.Bold, tone)]);

    // The entry that tells the student what was taken as their answer.
    private static string? AnswerKey(PartResult result, string typed, string? reading) => (result.Crop, result.Mark.Verdict) switch
    {
        (null, Verdict.Blank) => null,
        (null, _) => reading is null ? "feedback.typed" : "feedback.typed_and_read",
        (_, Verdict.Blank) => "feedback.written_blank",
        _ => reading is null || reading == typed ? "feedback.written" : "feedback.written_and_read",
    };

    private static Photo PhotoOf(byte[] crop, string label, Language language)
    {
        try
        {
            var bitmap = Bitmap.Read(crop);
            return new(bitmap, language.Say("feedback.crop", ("label", label)), Math.Min(CropWidth, TallestCrop / bitmap.Aspect));
        }
        catch (FormatException bad)
        {
            throw new BadInputException(new($"the scan of part {label}"), $"cannot print it: {bad.Message}", "Scan that page again.");
        }
    }
}
