namespace PumpQuiz.Web.Classes;

/// <summary>Tells those who keep or send marks that the marks of a class may have changed.</summary>
[Service]
internal sealed class MarkChanges
{
    /// <summary>Gives the class's id. It only wakes listeners in this process, so what must miss nothing also compares versions.</summary>
    public event Action<string>? Changed;

    /// <summary>To be called once the change is committed.</summary>
    public void Notify(string classId) => Changed?.Invoke(classId);
}
