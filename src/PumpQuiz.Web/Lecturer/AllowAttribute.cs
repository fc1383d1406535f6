using System.Reflection;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lecturer;

/// <summary>The least role that may use a page, or one of its handlers. With none stated it is a lecturer's.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class AllowAttribute(StaffRole role) : Attribute
{
    public StaffRole Role => role;

    public static StaffRole LeastRoleFor(Type page, MethodInfo? handler = null) =>
        (handler?.GetCustomAttribute<AllowAttribute>() ?? page.GetCustomAttribute<AllowAttribute>())?.Role ?? StaffRole.Lecturer;
}
