using Ictclas.Cascade.Roles;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>The sorts of name that the role layers spell in different ways.</summary>
internal enum Origin
{
    /// <summary>A surname and a given name.</summary>
    Chinese,
    Surname,
    Given,

    /// <summary>老张.</summary>
    Prefixed,

    /// <summary>小芸.</summary>
    Pet,

    /// <summary>张总.</summary>
    Suffixed,
    Foreign,
    Japanese,
    ForeignPlace,
    Place,
    PlaceCompound,
    Organization,
}

internal static class Origins
{
    extension(Origin origin)
    {
        /// <summary>The layer that learns such names.</summary>
        public RoleSet Layer => origin switch
        {
            Origin.Foreign or Origin.Japanese or Origin.ForeignPlace => RoleSet.Transliteration,
            Origin.Place or Origin.PlaceCompound => RoleSet.Place,
            Origin.Organization => RoleSet.Organization,
            _ => RoleSet.Person,
        };

        public bool IsPerson => origin.Layer == RoleSet.Person || origin is Origin.Foreign or Origin.Japanese;
    }
}
