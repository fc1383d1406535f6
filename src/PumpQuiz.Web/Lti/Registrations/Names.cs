namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>The names that LTI gives its claims and scopes.</summary>
internal static class Names
{
    public const string Version = "1.3.0";

    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string LinkingClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public const string GradesClaim = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    public const string MembersClaim = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public const string ToolConfiguration = "https://purl.imsglobal.org/spec/lti-tool-configuration";

    public const string ScoreScope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public const string ColumnScope = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem";
    public const string ColumnListScope = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
    public const string MembersScope = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    public const string ResourceLinkRequest = "LtiResourceLinkRequest";
    public const string DeepLinkingRequest = "LtiDeepLinkingRequest";

    // Custom parameters. A platform may lower-case their names.
    public const string AssignmentParameter = "assignment";
    public const string TopicParameter = "topic";
    public const string HistoryParameter = "context_history";
    public const string HistoryVariable = "$Context.id.history";
}
