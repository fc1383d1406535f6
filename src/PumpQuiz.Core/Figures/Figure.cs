namespace PumpQuiz.Core.Figures;

/// <summary>A figure as a problem declares it.</summary>
public abstract class Figure;
