using System.Text.Json;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>Answers a deep linking request: the signed message that makes the chosen activities on the platform.</summary>
[Service]
internal sealed class DeepLinks(SigningKeys keys, Activities activities)
{
    private const int LargestMaximum = 100;

    /// <summary>
    /// Moodle takes only a whole maximum from 1 to 100, and silently adds nothing otherwise. It rescales each score to this.
    /// </summary>
    public static int MaximumOf(ServedClass served)
    {
        var marks =
            Math.Round(served.Assignment.Weight ?? served.Issued.Record.Questions.Sum(question => question.Choices[0].Marks.Sum()), 6);
        return double.IsInteger(marks) && marks is >= 1 and <= LargestMaximum ? (int)marks : LargestMaximum;
    }

    public async Task<string> ResponseAsync(
        Platform platform, Launch launch, IReadOnlyList<ServedClass> assignments, IEnumerable<string> topics)
    {
        List<Dictionary<string, object>> items = [];
        foreach (var served in assignments)
        {
            await activities.AddAsync(served.Id, served);
            items.Add(Item(platform, served.Assignment.Title, Names.AssignmentParameter, served.Id));
            items[^1]["lineItem"] = new { scoreMaximum = MaximumOf(served), label = served.Assignment.Title, resourceId = served.Id };
        }

        items.AddRange(topics.Select(topic => Item(platform, topic, Names.TopicParameter, topic)));
        Dictionary<string, object> claims = new()
        {
            ["nonce"] = Secrets.Token(),
            [Names.Claim + "deployment_id"] = launch.Deployment,
            [Names.Claim + "message_type"] = "LtiDeepLinkingResponse",
            [Names.Claim + "version"] = Names.Version,
            [Names.LinkingClaim + "content_items"] = JsonSerializer.SerializeToElement(items),
        };
        if (launch.Linking?.Data is { } data)
        {
            claims[Names.LinkingClaim + "data"] = data;
        }

        return await keys.SignAsync(platform, platform.Issuer, claims);
    }

    private static Dictionary<string, object> Item(Platform platform, string title, string parameter, string value) => new()
    {
        ["type"] = "ltiResourceLink",
        ["title"] = title,
        ["url"] = platform.LaunchUrl,
        ["custom"] = new Dictionary<string, string> { [parameter] = value },
    };
}
