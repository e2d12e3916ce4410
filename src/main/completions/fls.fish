# fish completion for fls; the build fills in the lists.

function __fls_complete
    set -l letters @LETTERS@
    set -l invalid '@INVALID@'
    set -l options @OPTIONS@
    set -l first_options @FIRST_OPTIONS@
    set -l gnu_options @GNU_OPTIONS@
    set -l value_options @VALUE_OPTIONS@

    set -l current (commandline -ct)
    set -l words (commandline -opc)
    set -l wants_filter yes
    set -l wants_options yes
    set -l is_value no
    for word in $words[2..]
        if test $is_value = yes
            set is_value no
        else if contains -- $word --
            set wants_filter no
            set wants_options no
            break
        else if contains -- $word $value_options
            set is_value yes
        else if not string match -qr -- '^-.' $word
            set wants_filter no
        end
    end

    if test $wants_options = yes; and string match -q -- '-*' "$current"
        test (count $words) -gt 1; or set -a options $first_options
        test (uname) = Darwin; or set -a options $gnu_options
        string replace -- : \t $options
    else if test $wants_filter$is_value = yesno; and not string match -qr -- $invalid "$current"
        for letter in $letters
            string match -qr -- $invalid "$current"(string sub -l 1 -- $letter)
            or string replace -- : \t "$current$letter"
        end
    else
        __fish_complete_path "$current"
    end
end

complete -c fls -f -a '(__fls_complete)'
complete -c fls-jvm -f -a '(__fls_complete)'
