using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.HandIns;

/// <summary>Registers the services behind hand-in and practice.</summary>
internal static class StudentServices
{
    public static IServiceCollection AddStudentServices(this IServiceCollection services) => services
        .AddSingleton<ShortCodes>()
        .AddSingleton<Submissions>()
        .AddSingleton<Drafts>()
        .AddSingleton<Uploads>()
        .AddSingleton<HomeworkIndex>()
        .AddSingleton<ServerBank>()
        .AddSingleton<WithheldProblems>()
        .AddSingleton<Tickets>();
}
