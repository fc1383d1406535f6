using System.Diagnostics;

namespace PumpQuiz.Cli.Output;

/// <summary>One line that is drawn over itself, and wiped before anything else is printed.</summary>
internal sealed class ProgressBar(TextWriter screen)
{
    private const int Cells = 24;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(80);

    private readonly Stopwatch sinceDrawn = Stopwatch.StartNew();
    private int drawnWidth;

    public void Show(string stage, int done, int total)
    {
        if (done > 0 && done < total && sinceDrawn.Elapsed < Pause)
        {
            return;
        }

        var filled = Cells * done / Math.Max(1, total);
        var line = done == 0 ? $"{stage}…" : $"{stage} {new string('█', filled)}{new string('░', Cells - filled)} {done}/{total}";

        // A line that wraps cannot be drawn over.
        line = line[..Math.Min(line.Length, Console.WindowWidth > 1 ? Console.WindowWidth - 1 : line.Length)];
        screen.Write('\r' + line.PadRight(drawnWidth));
        drawnWidth = line.Length;
        sinceDrawn.Restart();
    }

    public void Clear()
    {
        if (drawnWidth > 0)
        {
            screen.Write($"\r{new string(' ', drawnWidth + "^C".Length)}\r");
            drawnWidth = 0;
        }
    }
}
