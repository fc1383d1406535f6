using PumpQuiz.Core.Input;

namespace PumpQuiz.Courses.Folders;

/// <summary>Puts a failure to write into a user's words.</summary>
internal static class WriteErrors
{
    // On Unix the code is errno; on Windows it is the Win32 error in an HRESULT.
    private static readonly int[] Full = [28, 69, 122, unchecked((int)0x80070070), unchecked((int)0x80070027)];
    private static readonly int[] InUse = [11, 35, unchecked((int)0x80070020), unchecked((int)0x80070021)];
    private const int ReadOnly = 30;

    /// <exception cref="BadInputException">The work failed for want of space or permission, or in another way of the disk's.</exception>
    public static T Explained<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var (cause, mend) = failure switch
            {
                _ when Full.Contains(failure.HResult) => ("the disk is full", "Make room, and run the command again."),
                _ when IsInUse(failure) => ("another program has this open", "Close it there, and run the command again."),
                UnauthorizedAccessException or { HResult: ReadOnly } =>
                    ("this cannot be written: it is read-only, or open in another program", "Check its permissions."),
                _ => ($"this cannot be written: {failure.Message.TrimEnd('.')}", null),
            };
            throw new BadInputException(new Place(path), cause, mend);
        }
    }

    public static void Explained(string path, Action work) => Explained(path, () =>
    {
        work();
        return true;
    });

    internal static bool IsInUse(Exception failure) => InUse.Contains(failure.HResult);
}
