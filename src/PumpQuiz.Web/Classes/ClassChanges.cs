using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Web.Classes;

/// <summary>The one way in which the browser changes a class.</summary>
[Service]
internal sealed class ClassChanges(ServedClasses classes, ServedFolder folder, ClassRecords records)
{
    /// <summary>Applies a change to the latest record, again if someone else got in first, so that neither change is lost.</summary>
    /// <param name="who">A name, for the history.</param>
    /// <param name="reprints">Whether the change alters sheets, solutions or keys.</param>
    /// <exception cref="BadInputException">The change is refused, or the class's folder is out of reach.</exception>
    public async Task ApplyAsync(string id, string who, Func<IssuedClass, IssueRecord> change, bool reprints = false)
    {
        while (true)
        {
            var served = await classes.FindAsync(id) ?? throw new BadInputException(new Place(""), "this class has been deleted");
            if (folder.ClassId == id)
            {
                await folder.ChangeAsync(id, who, change, reprints);
                return;
            }

            if (served.Folder is { } elsewhere)
            {
                throw new BadInputException(new Place(elsewhere), "this class is kept in that folder, which this server was not given",
                    "Start the server with the folder, as in 'pumpquiz serve DIR', so that the two cannot drift apart.");
            }

            // A class that 0.1.0 issued has no layouts yet, though this version may have printed its sheets.
            var lacksLayouts = reprints && served.Issued.Record.Layouts is null;
            var changed = change(lacksLayouts ? IssuedClass.Open(SheetLayouts.KeptIn(served.Issued.Record)) : served.Issued);
            if (await records.ReplaceAsync(served, reprints ? SheetLayouts.KeptIn(changed) : changed, who))
            {
                return;
            }
        }
    }
}
