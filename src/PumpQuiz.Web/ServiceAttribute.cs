namespace PumpQuiz.Web;

/// <summary>The server makes one instance of this class for all who ask for it, and starts that if it is a hosted service.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ServiceAttribute : Attribute;
