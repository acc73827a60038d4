//! Where the user's files are kept, and how a file is written so that it is never half there.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
#[cfg(unix)]
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};
use std::{env, sync::OnceLock};

use same_file::Handle;
use tempfile::Builder;

use crate::system::Problem;

/// The permissions of a new file, before the umask.
pub const DATA: u32 = 0o666;
pub const PRIVATE: u32 = 0o600;
pub const PROGRAM: u32 = 0o777;
pub const PRIVATE_PROGRAM: u32 = 0o700;

/// How a folder says that it takes no new name.
const CLOSED: [ErrorKind; 2] = [ErrorKind::PermissionDenied, ErrorKind::ReadOnlyFilesystem];

/// The most symbolic links in a row.
const LINKS: usize = 40;

/// The file that this command is going to replace, and the name by which it was given.
pub static OUTPUT: OnceLock<(Handle, String)> = OnceLock::new();

/// Fails if `input` is [`OUTPUT`], under whatever name.
pub fn check_is_not_the_output(input: &Path) -> Result<(), Problem> {
    // Opening a pipe might wait, or take its text away.
    let handle = || input.is_file().then(|| Handle::from_path(input).ok())?;
    let output = OUTPUT.get().filter(|it| handle().as_ref() == Some(&it.0));
    output.map_or(Ok(()), |it| Err(Problem::OverwritesSource(it.1.clone())))
}

/// Our folder under the one that an XDG `variable` names, or else under `usual` in the home.
pub fn user_folder(variable: &str, usual: &str) -> Option<PathBuf> {
    let named = env::var_os(variable).map(PathBuf::from).filter(|it| it.is_absolute());
    let usual = || Some(env::home_dir().filter(|it| it.is_absolute())?.join(usual));
    Some(named.or_else(usual)?.join("forsp"))
}

/// Makes a folder, or one that exists, ours alone. It fails if the folder has a `refused` permission.
#[cfg(unix)]
pub fn make_private(folder: &Path, refused: u32) -> io::Result<()> {
    // Under `sudo`, the home may be someone else's, and they could not remove what we left there.
    let is_ours = |facts: &fs::Metadata| facts.uid() == nix::unistd::geteuid().as_raw();
    let nearest = folder.ancestors().find_map(|it| it.metadata().ok());
    if nearest.is_some_and(|facts| !is_ours(&facts) && facts.mode() & 0o002 == 0) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    fs::DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    match folder.metadata()? {
        it if !is_ours(&it) || it.mode() & refused != 0 => Err(ErrorKind::PermissionDenied.into()),
        facts if facts.mode() & 0o077 == 0 => Ok(()),
        facts => fs::set_permissions(folder, Permissions::from_mode(facts.mode() & 0o700)),
    }
}

#[cfg(not(unix))]
pub fn make_private(folder: &Path, _: u32) -> io::Result<()> {
    fs::create_dir_all(folder)
}

/// Makes `bytes` the whole of the file at `path`, or on failure leaves it as it was. They go to a
/// draft beside it, which takes its place if that changes nothing else, and otherwise is a spare copy
/// while the file is overwritten. A device or a pipe is written to as it is, a symbolic link is followed,
/// and a file of data keeps its permissions. `runtime/09-requests.c` does the same.
pub fn replace(path: &Path, bytes: &[u8], mode: u32) -> io::Result<()> {
    let old = path.metadata().ok();
    let Some(path) = behind_links(path).filter(|_| old.as_ref().is_none_or(|it| it.is_file()))
    else {
        return fs::write(path, bytes);
    };
    // A rename does not ask whether the file may be written. A running program can only be renamed over.
    let file = match old.as_ref().map(|_| File::options().write(true).open(&path)).transpose() {
        Err(cause) if cause.kind() == ErrorKind::ExecutableFileBusy => None,
        file => file?,
    };
    let (folder, kept) = (path.with_file_name("").join("."), old.as_ref().filter(|_| mode == DATA));
    let mut builder = Builder::new();
    #[cfg(unix)]
    builder.permissions(Permissions::from_mode(if kept.is_some() { PRIVATE } else { mode }));
    let mut draft = match (builder.prefix(".forsp-").tempfile_in(&folder), &file) {
        (Ok(draft), _) => draft,
        // This gives the error that names the user's file, and not ours.
        _ if old.is_none() => return write_in_place(&path, bytes, mode),
        (Err(why), Some(it)) if CLOSED.contains(&why.kind()) => return overwrite(it, bytes, mode),
        (Err(cause), _) => return Err(cause.kind().into()),
    };
    draft.as_file_mut().write_all(bytes)?;
    let Some(old) = &old else {
        return draft.persist(&path).map(drop).or_else(|_| write_in_place(&path, bytes, mode));
    };
    let is_alike = take_identity(draft.as_file(), old)
        && kept.is_none_or(|it| draft.as_file().set_permissions(it.permissions()).is_ok());
    draft.as_file().sync_all()?;
    match (file, is_alike) {
        (Some(file), false) => overwrite(&file, bytes, mode),
        (file, _) => match draft.persist(path) {
            // Not every system can sync a folder.
            Ok(_) => File::open(folder).and_then(|it| it.sync_all()).or(Ok(())),
            // The file is a mount point, for one.
            Err(failure) => overwrite(&file.ok_or(failure.error)?, bytes, mode),
        },
    }
}

/// Gives `draft` the owner and group of `old`, and says whether it can stand in for all names of that.
fn take_identity(draft: &File, old: &fs::Metadata) -> bool {
    #[cfg(unix)]
    return fchown(draft, Some(old.uid()), Some(old.gid())).is_ok() && old.nlink() == 1;
    #[cfg(not(unix))]
    true
}

/// Writes over a file. The end goes first, so that a lack of room shows before anything is lost.
fn overwrite(mut file: &File, bytes: &[u8], mode: u32) -> io::Result<()> {
    let old = file.metadata()?;
    #[cfg(unix)]
    if mode & 0o100 != 0 && old.mode() & 0o111 == 0 {
        file.set_permissions(Permissions::from_mode(old.mode() | (old.mode() & 0o444) >> 2))?;
    }
    let (head, tail) = bytes.split_at(bytes.len().saturating_sub(1).min(old.len() as usize));
    file.seek(SeekFrom::Start(head.len() as u64))?;
    let grown = file.write_all(tail).and_then(|()| file.sync_all());
    grown.inspect_err(|_| _ = file.set_len(old.len()))?;
    file.rewind()?;
    file.write_all(head)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}

/// The name that `path` finally stands for, or `None` if it is one of the system's names for a file
/// that is open, such as `/dev/stdout`.
fn behind_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..LINKS {
        let folder = path.parent().unwrap_or(Path::new(""));
        let real = folder.canonicalize().unwrap_or_default();
        if real.starts_with("/proc") || real == Path::new("/dev/fd") {
            return None;
        }
        match path.read_link() {
            Ok(target) => path = folder.join(target),
            Err(_) => return Some(path),
        }
    }
    None
}

/// Writes a file through the name that it has. A new one gets these permissions.
pub fn write_in_place(path: &Path, bytes: &[u8], mode: u32) -> io::Result<()> {
    let mut options = fs::OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode);
    options.write(true).create(true).truncate(true).open(path)?.write_all(bytes)
}
